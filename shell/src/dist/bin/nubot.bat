@echo off
rem Starts the workbench from the jars in ..\lib. Needs only a Java runtime, 17 or later.
rem   NUBOT_HEAP       the largest heap, as in 8g; by default half of the memory
rem   NUBOT_JAVA_OPTS  more options for the JVM
setlocal
set "NUBOT_JAVA=java"
if defined JAVA_HOME set "NUBOT_JAVA=%JAVA_HOME%\bin\java"
set "NUBOT_MEMORY=-XX:MaxRAMPercentage=50"
if defined NUBOT_HEAP set "NUBOT_MEMORY=-Xmx%NUBOT_HEAP%"
"%NUBOT_JAVA%" -XX:+UseParallelGC -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=80 %NUBOT_MEMORY% -Djava.awt.headless=true "-Dnubot.launcher=%~f0" %NUBOT_JAVA_OPTS% -jar "%~dp0..\lib\nubot-shell.jar" %*
exit /b %ERRORLEVEL%
