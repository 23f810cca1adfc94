package office;

import mail.Email;

public class Outbox {
    public static void main(String[] args) {
        var builder = Email.builder();
        Email first = builder.to("ada@mail.test").subject("Your pay").build();
        tell("A private email waits in the outbox.", first);
        builder.to("all@mail.test").subject("Lunch?").build();
        tell("The builder is used again. The first email is now:", first);
        first.setSubject(null);
        tell("Someone finds a setter meant for the builder.", first);
    }

    private static void tell(String event, Email email) {
        System.out.println(event);
        System.out.println("    " + email.recipients() + " " + email.subject());
    }
}
