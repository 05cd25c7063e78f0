package org.relayauctioneer.web.request.internal;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import java.util.Locale;
import java.util.Set;
import org.hibernate.validator.HibernateValidator;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.validation.Errors;
import org.springframework.validation.beanvalidation.SpringConstraintValidatorFactory;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

/** The validator of every request. Its messages are in English, whatever the client's or the machine's locale. */
public final class RequestValidator extends SpringValidatorAdapter {

    public static final RequestValidator INSTANCE = new RequestValidator();

    private RequestValidator() {
        super(Validation.byProvider(HibernateValidator.class)
                .configure()
                .defaultLocale(Locale.ENGLISH)
                // Use Spring's factory, because the default one cannot create validators that are not public.
                .constraintValidatorFactory(new SpringConstraintValidatorFactory(new DefaultListableBeanFactory()))
                .buildValidatorFactory()
                .getValidator());
    }

    /** Throws {@link org.relayauctioneer.auction.InvalidInputException} if a form breaks a constraint. */
    public void require(Object form) {
        throwIfAny(validate(form));
    }

    /**
     * Throws our own exception instead of adding to Spring's errors. Those errors quote the rejected value and get
     * logged, and the value may be a bid.
     */
    @Override
    protected void processConstraintViolations(Set<ConstraintViolation<Object>> violations, Errors errors) {
        throwIfAny(violations);
    }

    private static void throwIfAny(Set<ConstraintViolation<Object>> violations) {
        if (!violations.isEmpty()) {
            throw Faults.asException(Faults.ofForm(violations));
        }
    }
}
