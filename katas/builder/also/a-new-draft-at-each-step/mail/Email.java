package mail;

import java.util.ArrayList;
import java.util.List;

public final class Email {
    private final List<String> recipients;
    private final String subject;

    private Email(List<String> recipients, String subject) {
        this.recipients = recipients;
        this.subject = subject;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<String> recipients() {
        return new ArrayList<>(recipients);
    }

    public String subject() {
        return subject;
    }

    public static final class Builder {
        private Email draft = new Email(List.of(), null);

        private Builder() {
        }

        public Builder to(String address) {
            if (address == null || !address.contains("@")) {
                throw new IllegalArgumentException("An address needs an @.");
            }
            List<String> longer = draft.recipients();
            longer.add(address);
            draft = new Email(longer, draft.subject);
            return this;
        }

        public Builder subject(String text) {
            if (text == null || text.isBlank()) {
                throw new IllegalArgumentException("The subject is blank.");
            }
            draft = new Email(draft.recipients, text);
            return this;
        }

        public Email build() {
            if (draft.recipients.isEmpty() || draft.subject == null) {
                throw new IllegalStateException("The email is not finished.");
            }
            return draft;
        }
    }
}
