<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle-${bundle.system}-${os.arch}</id>
  <baseDirectory>drp-planner</baseDirectory>
  <files>
    <file>
      <source>src/dist/README-bundle.txt</source>
      <destName>README.txt</destName>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>src/dist/${bundle.script}</source>
      <fileMode>0755</fileMode>
      <lineEnding>${bundle.lineEnding}</lineEnding>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>target/bundle/image</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
