// Signs that commands may run on Windows, where a script needs no executable bit.
import {nameOf} from '../../util/paths'

const WINDOWS = /windows|win32|mingw|msys|cygwin|comspec|systemroot|windir|\$[({]OS[)}]/i
const WINDOWS_IMAGE = /windows|nanoserver|servercore|ltsc/i

export function mentionsWindows(condition: string): boolean {
  return WINDOWS.test(condition)
}

export function mayBeWindowsImage(image: string, callerText: string): boolean {
  const hasVariableInName = /^[^:@]*\$/.test(nameOf(image))
  if (hasVariableInName) return true

  // A variable in the registry or the tag is common, and counts only if the caller mentions Windows.
  if (image.includes('$')) return WINDOWS_IMAGE.test(callerText)
  return WINDOWS_IMAGE.test(image)
}
