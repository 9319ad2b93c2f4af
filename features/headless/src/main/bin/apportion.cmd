@echo off
rem Starts Apportion from this distribution. APPORTION_JAVA_OPTIONS adds options for Java.
setlocal
for %%H in ("%~dp0..") do set "apportion_root=%%~fH"

set "apportion_java=java"
if defined JAVA_HOME set "apportion_java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%apportion_java%" goto found
where /q java && if not defined JAVA_HOME goto found
echo Error: there is no "%apportion_java%" 1>&2
echo   Install Java 17 or newer, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 2

:found
rem timeout fails when standard input is no console.
set "apportion_interactive=false"
if "%~1"=="shell" timeout /t 0 >nul 2>&1 && set "apportion_interactive=true"

"%apportion_java%" "@%apportion_root%\lib\java.options" ^
  -Dapportion.interactive=%apportion_interactive% %APPORTION_JAVA_OPTIONS% ^
  -jar "%apportion_root%\lib\org.apportion.launcher.jar" %*
exit /b %ERRORLEVEL%
