package nubot.shell

import java.nio.file.Files
import java.nio.file.Path
import java.util.concurrent.TimeUnit
import java.util.jar.JarOutputStream
import java.util.jar.Manifest

/** The real launcher over the classes under test, for what needs a process and a working folder of its own. */
class Installation {
    final Path folder
    final Path launcher

    Installation(Path folder) {
        this.folder = folder
        launcher = Files.createDirectories(folder.resolve('app/bin')).resolve('nubot')
        Files.copy(Path.of(System.getProperty('nubot.root'), 'shell/src/dist/bin/nubot'), launcher)
        launcher.toFile().executable = true
        def manifest = new Manifest()
        def classPath = System.getProperty('java.class.path').split(File.pathSeparator).collect { Path.of(it).toUri() }
        ['Manifest-Version': '1.0', 'Main-Class': 'nubot.shell.cli.Main', 'Class-Path': classPath.join(' ')].each {
            manifest.mainAttributes.putValue(it.key, it.value)
        }
        def jar = Files.createDirectories(folder.resolve('app/lib')).resolve('nubot-shell.jar')
        new JarOutputStream(Files.newOutputStream(jar), manifest).close()
    }

    Map<String, String> getEnvironment() {
        [JAVA_HOME: System.getProperty('java.home'), NUBOT_CDS: 'off', NUBOT_HISTORY: "$folder/history".toString(),
         NUBOT_JAVA_OPTS: '-XX:TieredStopAtLevel=1', NO_COLOR: '']
    }

    /** Starts a command; what it prints goes to the files "out" and "err". */
    Process start(Map<String, String> variables = [:], List<Object> args) {
        def builder = new ProcessBuilder([launcher, *args]*.toString()).directory(folder.toFile())
        builder.environment().putAll(environment + variables)
        builder.redirectOutput(folder.resolve('out').toFile()).redirectError(folder.resolve('err').toFile()).start()
    }

    Cli finish(Process process, String input = '') {
        try {
            process.outputStream.withWriter('UTF-8') { it.write(input) }
            assert process.waitFor(3, TimeUnit.MINUTES)
            new Cli(status: process.exitValue(), out: read('out'), err: read('err'))
        } finally {
            process.destroyForcibly()
        }
    }

    String read(String name) {
        Files.readString(folder.resolve(name))
    }
}
