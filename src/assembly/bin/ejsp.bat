@echo off
rem Runs ejsp. EJSP_JAVA_OPTS goes to the JVM, for example -Xmx8g.
setlocal

set "EJSP_JAVA=java"
if defined JAVA_HOME set "EJSP_JAVA=%JAVA_HOME:"=%\bin\java"

rem With less inlining, the search is compiled within the few seconds of a replan.
set "EJSP_QUICK="
if "%~1"=="replan" set "EJSP_QUICK=-XX:FreqInlineSize=60"

"%EJSP_JAVA%" -XX:+UseParallelGC %EJSP_QUICK% --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %EJSP_JAVA_OPTS% -cp "%~dp0..\lib\*" ejsp.cli.Main %*
exit /b %ERRORLEVEL%
