@echo off
rem Starts DRP Planner: its window, or with arguments its command line.
rem JAVA_OPTS goes to Java itself: for instance JAVA_OPTS=-Xmx4g for more memory.
setlocal
set "JAR=%~dp0drp-planner.jar"
if not exist "%JAR%" goto noJar

rem The first Java that is new enough: the one that JAVA_HOME names, or the one on the PATH.
set "FOUND=none was found"
set "BIN="
if defined JAVA_HOME call :try "%JAVA_HOME:"=%\bin\" && goto run
call :try "" && goto run
echo DRP Planner needs Java 17 or newer, and %FOUND%. 1>&2
echo Install it, free, from https://adoptium.net and then start DRP Planner again. 1>&2
goto fail

:run
if "%~1"=="" goto window
"%BIN%java.exe" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:window
start "" "%BIN%javaw.exe" %JAVA_OPTS% -jar "%JAR%"
exit /b 0

:noJar
echo drp-planner.jar is missing. Unpack the whole zip, and keep its files together. 1>&2

:fail
rem After a double-click, this window would close before anyone could read it.
if "%~1"=="" pause
exit /b 1

:try
set "BIN=%~1"
set "VERSION="
for /f "tokens=3" %%v in ('call "%%BIN%%java.exe" -version 2^>^&1 ^| findstr /c:" version "') do set "VERSION=%%~v"
if not defined VERSION exit /b 1
set "FOUND=this computer has Java %VERSION%"
for /f "delims=.-+_" %%m in ("%VERSION%") do if %%m GEQ 17 exit /b 0
exit /b 1
