package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertThrows;
import static encap.Assert.assertTrue;
import static encap.Assert.attempt;

import encap.Test;
import java.util.List;
import java.util.function.Consumer;
import mail.Email;

class EmailTest {
    private static final String ADA = "ada@mail.test";
    private static final String BO = "bo@mail.test";

    @Test("an email has its recipients in order, and the latest subject")
    void builds() {
        var builder = Email.builder().subject("Old").to(BO).to(ADA);
        is(builder.subject("Hi").build(), "the email", "Hi", BO, ADA);
    }

    @Test("to and subject return the same builder")
    void chains() {
        var builder = Email.builder();
        assertTrue(builder.to(ADA) == builder, "to should return this.");
        assertTrue(builder.subject("Hi") == builder,
                "subject should return this.");
    }

    @Test("using a builder again leaves the first email alone")
    void reuse() {
        var builder = Email.builder().to(ADA).subject("Pay");
        Email first = builder.build();
        builder.to(BO).subject("Lunch").build();
        is(first, "the first email, after its builder was reused,", "Pay", ADA);
    }

    @Test("a builder keeps its settings after build()")
    void remembers() {
        var builder = Email.builder().to(ADA).subject("Pay");
        builder.build();
        is(builder.to(BO).build(), "the second email", "Pay", ADA, BO);
    }

    @Test("two builders share nothing")
    void separate() {
        var one = Email.builder().to(ADA).subject("Pay");
        Email.builder().to(BO).subject("Lunch");
        is(one.build(), "the first builder's email", "Pay", ADA);
    }

    @Test("nobody can change an email through recipients()")
    void noLeak() {
        survives("add(...)", list -> list.add(BO));
        survives("set(0, ...)", list -> list.set(0, BO));
        survives("clear()", List::clear);
        survives("iterator().remove()", list -> {
            var iterator = list.iterator();
            iterator.next();
            iterator.remove();
        });
    }

    @Test("build() refuses an unfinished email, which can then be finished")
    void unfinished() {
        var noSubject = Email.builder().to(ADA);
        assertThrows(IllegalStateException.class, noSubject::build,
                "build() with no subject");
        is(noSubject.subject("Hi").build(), "the finished email", "Hi", ADA);
        var noRecipient = Email.builder().subject("Hi");
        assertThrows(IllegalStateException.class, noRecipient::build,
                "build() with no recipient");
        is(noRecipient.to(ADA).build(), "the finished email", "Hi", ADA);
    }

    @Test("a bad address or subject is refused, and changes nothing")
    void badParts() {
        var builder = Email.builder().to(ADA).subject("Hi");
        refuses(() -> builder.to(null), "to(null)");
        refuses(() -> builder.to("ada"), "to(\"ada\")");
        refuses(() -> builder.subject(null), "subject(null)");
        refuses(() -> builder.subject(" "), "subject(\" \")");
        is(builder.build(), "the email after refused calls", "Hi", ADA);
    }

    private static void survives(String call, Consumer<List<String>> attack) {
        var builder = Email.builder().to(ADA).subject("Hi");
        Email email = builder.build();
        attempt(() -> attack.accept(email.recipients()));
        is(email, "the email after recipients()." + call, "Hi", ADA);
        is(builder.build(), "the next email after recipients()." + call,
                "Hi", ADA);
    }

    private static void is(
            Email email, String which, String subject, String... to) {
        assertEquals(List.of(to), email.recipients(),
                "recipients() of " + which);
        assertEquals(subject, email.subject(), "subject() of " + which);
    }

    private static void refuses(Runnable action, String what) {
        assertThrows(IllegalArgumentException.class, action::run, what);
    }
}
