@echo off
rem The viv command. See docs\command.md.
setlocal
set "VIV_JAVA=java"
if defined JAVA_HOME set "VIV_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%VIV_JAVA%" goto missing
if not defined JAVA_HOME where /q java || goto missing

"%VIV_JAVA%" %VIV_JAVA_OPTS% -cp "%~dp0..\lib\*" org.vivkit.cli.Viv %*
exit /b %ERRORLEVEL%

:missing
echo viv: Java 17 or later is needed, and "%VIV_JAVA%" was not found 1>&2
exit /b 1
