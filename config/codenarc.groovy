ruleset {
    ruleset('rulesets/basic.xml') {
        // Spock separates the columns of its tables with | and ||.
        exclude 'BitwiseOperatorInConditional'
    }
    ruleset('rulesets/imports.xml') {
        exclude 'MisorderedStaticImports'
    }
    ruleset('rulesets/unused.xml') {
        // In Spock a bare "new Thing()" can be a condition or the stimulus.
        exclude 'UnusedObject'
    }
    ClassName
    NoTabCharacter
    TrailingWhitespace
    FileEndsWithoutNewline
    LineLength(length: 120)
    UnnecessarySemicolon
    CompileStatic(applyToFilesMatching: '.*/src/main/.*')
}
