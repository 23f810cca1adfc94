package mail;

import java.util.ArrayList;
import java.util.List;

public final class Email {
    private final List<String> recipients;
    private final String subject;

    private Email(Builder builder) {
        recipients = List.copyOf(builder.recipients);
        subject = builder.subject;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<String> recipients() {
        return recipients;
    }

    public String subject() {
        return subject;
    }

    public static final class Builder {
        private final List<String> recipients = new ArrayList<>();
        private String subject;

        private Builder() {
        }

        public Builder to(String address) {
            if (address == null || !address.contains("@")) {
                throw new IllegalArgumentException("An address needs an @.");
            }
            recipients.add(address);
            return this;
        }

        public Builder subject(String text) {
            if (text == null || text.isBlank()) {
                throw new IllegalArgumentException("The subject is blank.");
            }
            subject = text;
            return this;
        }

        public Email build() {
            if (recipients.isEmpty() || subject == null) {
                throw new IllegalStateException("The email is not finished.");
            }
            Email email = new Email(this);
            recipients.clear();
            return email;
        }
    }
}
