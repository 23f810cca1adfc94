package office;

import mail.Email;

class Sender {
    String write() {
        Email.Builder builder = Email.builder();
        Email email = builder.to("ada@mail.test").subject("Hi").build();
        return email.subject() + email.recipients().get(0);
    }
}
