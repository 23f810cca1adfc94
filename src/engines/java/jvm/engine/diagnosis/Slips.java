package engine.diagnosis;

/** Plain words for the errors that beginners meet most. */
final class Slips {
    private Slips() {}

    /** Null where there is nothing to add to the compiler's own words. */
    static String explain(String key) {
        return switch (key) {
            case "expected4" ->
                "This stands outside every class. Look for a } too many above it, or a misspelt word before class.";
            case "unclosed.char.lit", "empty.char.lit" ->
                "Single quotes hold exactly one character. Put text in double quotes, as in \"Tom\" or \"\".";
            case "dot.class.expected" ->
                "A type stands where a value should. A call passes values without their types.";
            case "ret.outside.meth" -> "This is in no method. Look for a semicolon before the method's {.";
            case "operator.cant.be.applied", "operator.cant.be.applied.1" ->
                "This operator does not work on values of these types.";
            case "expected", "expected2", "expected3" ->
                "Something is missing here or just before: often a semicolon, a bracket or a name.";
            case "premature.eof" -> "The file ends too early. A { somewhere has no matching }.";
            case "illegal.start.of.expr" ->
                "This cannot stand here. Often a } is missing above, or an access modifier is inside a method.";
            case "illegal.start.of.type", "statement.not.expected", "class.method.or.field.expected" ->
                "This cannot stand here. A statement belongs inside a method, so check the { and } above.";
            case "implicit.class.should.not.have.package.declaration", "implicit.class.does.not.have.main.method" ->
                "A field or method in this file stands outside every class. Look for a } too many.";
            case "else.without.if" -> "No if ends just before this. Look for a stray semicolon or a missing brace.";
            case "not.stmt" -> "This is a value, not an instruction. An assignment or a call's ( ) may be missing.";
            case "unclosed.str.lit" -> "This text has no closing \" on the same line.";
            case "illegal.char" -> "Java does not know this character. Curly quotes often come with pasted code.";
            case "invalid.meth.decl.ret.type.req" ->
                "A method needs a result type, or void. A constructor must have exactly the name of its class.";
            case "class.public.should.be.in.file" -> "A public type must be in a file of exactly its own name.";
            case "duplicate.class" -> "Two types in this package have the same name. One may be in a leftover copy.";
            case "already.defined" -> "This name is taken already. Remove or rename one of the two.";
            case "missing.ret.stmt" -> "The method promises a result, but can reach its end without returning one.";
            case "missing.meth.body.or.decl.abstract" -> "The method has a semicolon where its { body } should be.";
            case "unreachable.stmt" -> "This can never run: the code before it always returns, throws or loops. "
                    + "A semicolon straight after if (...) can cause that.";
            case "var.might.not.have.been.initialized", "var.not.initialized.in.default.constructor" ->
                "It has no value yet on some path. A final field must be given one by every constructor.";
            case "var.might.already.be.assigned" -> "It is final, so it can be given a value only once.";
            case "non-static.cant.be.ref" -> "This is not static, so it needs an object, and there is none here.";
            case "prob.found.req" -> "The value is not of the type that is needed here.";
            case "cant.apply.symbol", "cant.apply.symbols" -> "The arguments do not have the types that it takes.";
            case "unreported.exception.need.to.catch.or.throw" ->
                "This exception is checked, so the method must catch it or declare it with throws.";
            case "does.not.override.abstract" -> "The class must have every method that its parent types promise.";
            case "override.weaker.access" ->
                "An override cannot be less visible than the method it replaces. Interface methods are public.";
            case "mod.not.allowed.here" ->
                "This kind of declaration cannot have that modifier. A top-level type is never private or protected.";
            case "illegal.combination.of.modifiers", "repeated.modifier" ->
                "These modifiers do not go together. A declaration has at most one of private, protected and public.";
            case "non.sealed.sealed.or.final.expected", "non.sealed.or.sealed.expected" ->
                "A subtype of a sealed type must say whether it can be extended in turn.";
            case "record.cannot.declare.instance.fields" -> "A record's only instance fields are its components.";
            case "package.empty.or.not.found" -> "The module has no package of this name with a type in it.";
            case "crashed" -> "Look for an expression that is extremely long or deeply nested, and split it up.";
            default -> null;
        };
    }
}
