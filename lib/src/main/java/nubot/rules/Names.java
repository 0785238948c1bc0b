package nubot.rules;

import nubot.model.NubotException;

/** The words that printed state names are made of. None holds a separator, so a name can be taken apart again. */
final class Names {
    private Names() {}

    static String requireWord(String what, String word) {
        if (word.isEmpty() || !word.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || "_-'".indexOf(c) >= 0)) {
            throw new NubotException("'" + word + "' cannot name a " + what + ": use letters, digits, _, - and '");
        }
        return word;
    }
}
