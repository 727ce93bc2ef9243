package tminus.core.link;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpTimeoutException;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;

/** Opens one WebSocket to the connector, or says in an operator's words why it cannot. */
final class Dialer implements AutoCloseable {
  private static final String PROTOCOL = "tminus.v1";

  private final Settings settings;
  private final HttpClient client;

  Dialer(Settings settings) throws IOException {
    HttpClient.Builder builder = HttpClient.newBuilder();
    if (settings.certificate().isPresent()) {
      builder.sslContext(trusting(settings.certificate().get()));
    }
    this.settings = settings;
    this.client = builder.build();
  }

  WebSocket dial(WebSocket.Listener listener) throws IOException, InterruptedException {
    try {
      return client
          .newWebSocketBuilder()
          .connectTimeout(Duration.ofSeconds(10))
          .subprotocols(PROTOCOL)
          .header("Authorization", "Bearer " + settings.token())
          .buildAsync(settings.url(), listener)
          .get();
    } catch (ExecutionException failure) {
      throw new IOException("Cannot connect to " + settings + ": " + explain(failure.getCause()));
    }
  }

  @Override
  public void close() {
    client.shutdownNow();
  }

  private static String explain(Throwable cause) {
    return switch (cause) {
      case WebSocketHandshakeException refusal -> explain(refusal.getResponse().statusCode());
      case SSLException tls -> "TLS failed (" + tls.getMessage() + ")";
      case HttpTimeoutException timeout -> "it does not answer";
      case ConnectException refused -> "nothing listens there, or the host is unknown";
      default -> String.valueOf(cause);
    };
  }

  private static String explain(int status) {
    return switch (status) {
      case 401 -> "the token is unknown or revoked";
      case 426 -> "it does not speak " + PROTOCOL + ", so this plugin needs an upgrade";
      case 503 -> "it cannot reach Redis to check the token";
      default -> "that is not the bridge's port (HTTP " + status + ")";
    };
  }

  private static SSLContext trusting(Path pem) throws IOException {
    try (InputStream file = Files.newInputStream(pem)) {
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate one : CertificateFactory.getInstance("X.509").generateCertificates(file)) {
        trusted.setCertificateEntry("certificate-" + trusted.size(), one);
      }
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (IOException | GeneralSecurityException error) {
      throw new IOException("Cannot read the certificate " + pem + ": " + error);
    }
  }
}
