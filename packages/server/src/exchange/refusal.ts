const STATUS_OF_FAULT: Record<string, string | undefined> = {
  HPE_HEADER_OVERFLOW: '431 Request Header Fields Too Large',
  HPE_CHUNK_EXTENSIONS_OVERFLOW: '413 Payload Too Large',
  ERR_HTTP_REQUEST_TIMEOUT: '408 Request Timeout',
}

/** The whole answer to bytes that are no request, as `node:http` words it for a fault with this code. */
export function refusalOf(code: string = ''): string {
  return `HTTP/1.1 ${STATUS_OF_FAULT[code] ?? '400 Bad Request'}\r\nConnection: close\r\n\r\n`
}
