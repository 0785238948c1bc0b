/**
 * The nubot model as immutable values, after Chen, Doty, Holden, Thachuk, Woods and Yang, <i>Fast algorithmic
 * self-assembly of simple shapes using random agitation</i>.
 */
@NullMarked
package nubot.model;

import org.jspecify.annotations.NullMarked;
