package checks;

import static encap.Assert.assertEquals;
import static encap.Assert.assertFalse;
import static encap.Assert.assertThrows;
import static encap.Assert.fail;

import bank.SavingsAccount;
import encap.Test;

class SavingsAccountTest {
    private static final String PASSWORD = "Marzipan7";

    @Test("the right password opens the account, even when freshly typed")
    void comparesText() {
        String typed = new String(PASSWORD.toCharArray());
        try {
            assertEquals(73150, adas().getBalance(typed),
                "the balance, given the password in another String object");
        } catch (SecurityException refusal) {
            fail("The right password was refused. It came in another String "
                + "object, so compare the text, not the objects.");
        }
    }

    @Test("an empty account answers 0 to its own password only")
    void zeroIsAnAnswer() {
        SavingsAccount empty = new SavingsAccount("Bo", "Nougat", 0);
        refusal(adas(), "Nougat");
        refusal(empty, PASSWORD);
        assertEquals(0, empty.getBalance("Nougat"),
            "an empty account's balance, after another account is opened,");
    }

    @Test("a wrong password is refused, however close")
    void refusesGuesses() {
        // The last guess has the same hash code as the password.
        String[] guesses = {
            "guess", "", "marzipan7", "Marzipan", "Marzipan77", "Marzipan7 ",
            "NBrzipan7",
        };
        for (String guess : guesses) {
            refusal(adas(), guess);
        }
    }

    @Test("null is refused like any other wrong password")
    void refusesNull() {
        refusal(adas(), null);
    }

    @Test("every call is judged on its own password")
    void remembersNothing() {
        SavingsAccount account = adas();
        account.getBalance(PASSWORD);
        refusal(account, "guess");
        assertEquals(73150, account.getBalance(PASSWORD),
            "the balance, given the password after a wrong guess");
    }

    @Test("a refusal gives no secret away")
    void refusesDiscreetly() {
        for (String guess : new String[] {"guess", null}) {
            String said = String.valueOf(refusal(adas(), guess).getMessage());
            assertFalse(said.contains(PASSWORD) || said.contains("73150"),
                "The exception's message tells a stranger a secret: " + said);
        }
    }

    @Test("printing the account shows only its owner")
    void printsDiscreetly() {
        SavingsAccount other = new SavingsAccount("Bo", "Nougat", 5);
        assertEquals("Savings of Ada", adas().toString(), "toString()");
        assertEquals("Savings of Bo", other.toString(), "toString()");
        assertEquals("Bo", other.getOwner(), "the owner");
    }

    // Rules let any class override these two, but here they can tell tales.
    @Test("equals and hashCode give no secret away")
    void comparesDiscreetly() {
        SavingsAccount account = adas();
        SavingsAccount twin = adas();
        SavingsAccount[] guesses = {
            new SavingsAccount("Ada", PASSWORD, 5),
            new SavingsAccount("Ada", "Nougat", 73150),
        };
        for (SavingsAccount guess : guesses) {
            assertFalse(account.equals(twin) && !account.equals(guess),
                "equals lets a stranger test a guess at a secret, by making "
                + "an account to compare with. Remove it.");
            assertFalse(account.hashCode() == twin.hashCode()
                    && account.hashCode() != guess.hashCode(),
                "hashCode() is worked out from a secret, and anyone can call "
                + "it. Remove it.");
        }
    }

    private static SavingsAccount adas() {
        return new SavingsAccount("Ada", PASSWORD, 73150);
    }

    private static SecurityException refusal(
            SavingsAccount account, String guess) {
        String shown = guess == null ? "null" : "\"" + guess + "\"";
        return assertThrows(SecurityException.class,
            () -> account.getBalance(guess),
            "getBalance(" + shown + "), which is not the password,");
    }
}
