package mail;

public final class EmailBuilder {
    private final Email email = new Email();

    public EmailBuilder to(String address) {
        if (address == null || !address.contains("@")) {
            throw new IllegalArgumentException("An address needs an @.");
        }
        email.addRecipient(address);
        return this;
    }

    public EmailBuilder subject(String text) {
        if (text == null || text.isBlank()) {
            throw new IllegalArgumentException("The subject is blank.");
        }
        email.setSubject(text);
        return this;
    }

    public Email build() {
        if (email.recipients().isEmpty() || email.subject() == null) {
            throw new IllegalStateException("The email is not finished.");
        }
        return email;
    }
}
