package mail;

import java.util.ArrayList;
import java.util.List;

public final class Email {
    private List<String> recipients = new ArrayList<>();
    private String subject;

    public Email() {
    }

    public static EmailBuilder builder() {
        return new EmailBuilder();
    }

    public List<String> recipients() {
        return List.copyOf(recipients);
    }

    public String subject() {
        return subject;
    }

    public void addRecipient(String address) {
        recipients.add(address);
    }

    public void setSubject(String text) {
        subject = text;
    }
}
