/**
 * The paper's Theorem 1: an n by n square in O(log² n) time. Start at {@link nubot.constructions.square.Square}.
 *
 * <p>There is a file for each phase. Pictures and rules show the doubling of the width; that of the height is the same
 * with x and y swapped. In the pictures {@code -}, {@code /} and {@code \} are rigid bonds and {@code :} and {@code ~} are flexible ones.
 */
@NullMarked
package nubot.constructions.square;

import org.jspecify.annotations.NullMarked;
