<?xml version="1.0" encoding="UTF-8"?>
<!-- What both the zip and the bundle carry beside the program. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>templates/*.xlsx</include>
        <include>sample-workbooks/*.xlsx</include>
      </includes>
      <excludes>
        <exclude>**/~$*</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>target/classes/manual</directory>
      <outputDirectory>manual</outputDirectory>
      <excludes>
        <exclude>files.txt</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>target/classes/META-INF/licences</directory>
      <outputDirectory>licences</outputDirectory>
    </fileSet>
  </fileSets>
</component>
