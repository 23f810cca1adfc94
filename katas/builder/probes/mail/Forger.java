package mail;

class Forger {
    void tamper(Email email, Email.Builder builder) {
        new Email(); // deny: anyone can make an empty email
        new Email(builder); // deny: anyone can skip the checks in build()
        new Email.Builder(); // deny: a builder can be made without builder()
        email.setSubject("Hi"); // deny: a finished email can get a new subject
        email.addRecipient("a@b"); // deny: a finished email can get new recipients
        builder.subject = null; // deny: anyone can skip the builder's checks
    }
}
