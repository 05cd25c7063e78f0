package org.relayauctioneer.web.json;

import java.io.IOException;
import java.nio.charset.Charset;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Lets a controller take a form as its {@code @Valid @RequestBody}, and return a record. */
@Component
final class FormConverter extends AbstractHttpMessageConverter<Record> {

    private final JsonMapper json;

    FormConverter(JsonMapper json) {
        super(MediaType.APPLICATION_JSON);
        this.json = json;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord() && type.getPackageName().startsWith("org.relayauctioneer.web");
    }

    @Override
    protected Record readInternal(Class<? extends Record> form, HttpInputMessage message) throws IOException {
        MediaType type = message.getHeaders().getContentType();
        Charset charset = type == null ? null : type.getCharset();
        boolean legacy = charset != null && !charset.name().startsWith("UTF-");
        return Forms.bind(form, message.getBody(), legacy ? charset : null);
    }

    /** Writes the reply with its length, so that it goes out in one network write instead of two. */
    @Override
    protected void writeInternal(Record view, HttpOutputMessage message) throws IOException {
        byte[] body = json.writeValueAsBytes(view);
        message.getHeaders().setContentLength(body.length);
        message.getBody().write(body);
    }
}
